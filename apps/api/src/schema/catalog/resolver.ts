import {
  type Asset,
  type Family,
  listAssets,
  listSpecifications,
  type Specification,
} from 'kopeck/contracts';
import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import type { RequestContext } from '../context';
import { FamilyEnum } from '../contracts/enums';
import { about, optional } from '../define';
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
  specifications(): Specification[] {
    return listSpecifications();
  }
}
