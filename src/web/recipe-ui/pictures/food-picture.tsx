import type { ReactElement } from 'react';
import { LateModule, useLateModule } from '../../ui/late-module.ts';

const looks = new LateModule(() => import('./looks.ts'));

/** Keeps its room while the pictures are on their way, and if they never come. The name always stands beside it. */
export function FoodPicture({ name }: { name: string }): ReactElement {
  const { loaded } = useLateModule(looks);
  if (!loaded) return <span className="food-picture" />;
  return <img className="food-picture" src={loaded.pictureAddress(loaded.lookOf(name).picture)} alt="" />;
}
