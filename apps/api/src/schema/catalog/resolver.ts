import {
  type Asset,
  type Family,
  type Language,
  listAssets,
  listSpecifications,
  type Specification,
} from 'kopeck/contracts';
import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import type { RequestContext } from '../context';
import { FamilyEnum, LanguageEnum } from '../contracts/enums';
import { about, optional } from '../define';
import { LANGUAGE } from '../direct-field';
import { AssetType, SpecificationType } from './types';

@Resolver()
export class CatalogResolver {
  @Query(
    () => [AssetType],
    about('Lists the known assets by code. Long codes work for others too.'),
  )
  assets(
    @Arg('family', () => FamilyEnum, optional('Keeps only this family.'))
    family: Family | null | undefined,
    @Ctx() context: RequestContext,
  ): Asset[] {
    return listAssets(family, context);
  }

  @Query(
    () => [SpecificationType],
    about('Describes each family: its codes, formulas and parameters.'),
  )
  specifications(
    @Arg('language', () => LanguageEnum, LANGUAGE) language: Language,
  ): Specification[] {
    return listSpecifications(language);
  }
}
