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

  @Field(
    () => TermsType,
    optional(
      'The price step and what it is worth. Null if Kopeck does not know both: a computation then needs them in its `terms`.',
    ),
  )
  terms!: Terms | null;
}

@ObjectType(
  'Formula',
  plain('A formula in symbols: P is a price, S the underlying, K the strike, N a count.'),
)
class FormulaType implements Formula {
  @Field(() => String, about('The name of what the formula computes.'))
  name!: string;

  @Field(
    () => String,
    about('The formula. Round(x; n) rounds x to n decimals, and a half goes away from zero.'),
  )
  formula!: string;

  @Field(() => String, about("The exchange's title of the specification that states it."))
  specification!: string;

  @Field(() => String, optional('The number of the clause that states it. Null if no clause does.'))
  clause!: string | null;
}

@ObjectType('Parameter', plain("A value that a family's formulas need."))
class ParameterType implements Parameter {
  @Field(() => String, about('Its field in `TermsInput`.'))
  name!: string;

  @Field(() => String, about('Its symbol in the formulas.'))
  symbol!: string;

  @Field(() => String, about('The parameter in words.'))
  description!: string;
}

@ObjectType(
  'Specification',
  plain('A family of options, as the exchange defines it in a document called a specification.'),
)
export class SpecificationType implements Specification {
  @Field(() => FamilyEnum, about('The family.'))
  family!: Family;

  @Field(() => ExchangeEnum, about('The exchange whose calendar the family follows.'))
  exchange!: Exchange;

  @Field(() => String, about("The family's name in words."))
  name!: string;

  @Field(
    () => String,
    optional("The exchange's own title. Null for a family that borrows another's specification."),
  )
  title!: string | null;

  @Field(() => [CodeFormatEnum], about('The formats in which its codes are written.'))
  formats!: readonly CodeFormat[];

  @Field(() => String, about('The parts that its codes are made of, in order.'))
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
