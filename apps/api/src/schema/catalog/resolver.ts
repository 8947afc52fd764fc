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
    about(
      'Lists the assets that Kopeck knows, sorted by code. A long code can be decoded even if its asset is not listed.',
    ),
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
    about(
      'Describes each family of options: how its codes are written, and how its amounts are computed.',
    ),
  )
  specifications(
    @Arg('language', () => LanguageEnum, LANGUAGE) language: Language,
  ): Specification[] {
    return listSpecifications(language);
  }
}
