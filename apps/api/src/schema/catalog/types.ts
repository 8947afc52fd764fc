import type { CodeFormat } from 'kopeck/code-grammar';
import type {
  Asset,
  Exchange,
  Family,
  Formula,
  Parameter,
  Specification,
  Terms,
} from 'kopeck/contracts';
import { Field, ObjectType } from 'type-graphql';
import { CodeFormatEnum, ExchangeEnum, FamilyEnum } from '../contracts/enums';
import { TermsType } from '../contracts/terms';
import { about, optional, plain } from '../define';

@ObjectType('Asset', plain('Something that options are written on.'))
export class AssetType implements Asset {
  @Field(() => String, about('Its code: RTS, SBER or UR2.'))
  code!: string;

  @Field(() => String, optional("The first two characters of its options' short codes."))
  shortCode!: string | null;

  @Field(() => FamilyEnum, about('The family of its options.'))
  family!: Family;

  @Field(() => TermsType, optional('Null until the step and its value are both known.'))
  terms!: Terms | null;
}

@ObjectType(
  'Formula',
  plain('A formula in symbols: P is a price, S the underlying, K the strike, N a count.'),
)
class FormulaType implements Formula {
  @Field(() => String, about('What it gives.'))
  name!: string;

  @Field(() => String, about('The formula. Round is half away from zero.'))
  formula!: string;

  @Field(() => String, about("The exchange's title of the specification that states it."))
  specification!: string;

  @Field(() => String, optional('Its clause there.'))
  clause!: string | null;
}

@ObjectType('Parameter', plain("A value that a family's formulas need."))
class ParameterType implements Parameter {
  @Field(() => String, about('Its field in `TermsInput`.'))
  name!: string;

  @Field(() => String, about('Its symbol in the formulas.'))
  symbol!: string;

  @Field(() => String, about('What it is.'))
  description!: string;
}

@ObjectType('Specification', plain('A family, as its specification defines it.'))
export class SpecificationType implements Specification {
  @Field(() => FamilyEnum, about('The family.'))
  family!: Family;

  @Field(() => ExchangeEnum, about('Whose calendar it follows.'))
  exchange!: Exchange;

  @Field(() => String, about('Its name.'))
  name!: string;

  @Field(
    () => String,
    optional("The exchange's own title. Null for a family that borrows another's specification."),
  )
  title!: string | null;

  @Field(() => [CodeFormatEnum], about('The formats in which its codes are written.'))
  formats!: readonly CodeFormat[];

  @Field(() => String, about('The fields of its codes.'))
  codePattern!: string;

  @Field(() => String, about('One of its codes.'))
  example!: string;

  @Field(() => [FormulaType], about('How its amounts are computed.'))
  formulas!: readonly Formula[];

  @Field(
    () => [ParameterType],
    about('What the formulas need. `assets` has the values that are known.'),
  )
  parameters!: readonly Parameter[];
}
