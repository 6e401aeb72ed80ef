import { replaceEqualDeep } from '@tanstack/react-query';
import { memo, useEffect, useRef, type ReactElement } from 'react';
import type { Hit } from '../../../domain/result.ts';
import { RecipeCard } from '../../recipe-ui/recipe-card.tsx';
import { lazyPart } from '../../ui/lazy-part.ts';
import { Optional } from '../../ui/optional.tsx';
import { BasicsOffer } from './basics-offer.tsx';

const Purchases = lazyPart('Purchases', () => import('./purchases.tsx'));

const CARDS_BEFORE_BASICS = 1;
const CARDS_BEFORE_PURCHASES = 5;

interface ResultCardsProps {
  hits: Hit[];
  offersBasics: boolean;
  offersPurchases: boolean;
}

function showTheSame(before: ResultCardsProps, after: ResultCardsProps): boolean {
  return (
    before.offersBasics === after.offersBasics &&
    before.offersPurchases === after.offersPurchases &&
    before.hits.length === after.hits.length &&
    before.hits.every((hit, place) => hit === after.hits[place])
  );
}

/** One more pick leaves many cards as they were. What is equal to the last list's keeps its identity, and is not redrawn. */
function useKeptParts(hits: Hit[]): Hit[] {
  const last = useRef(new Map<string, Hit>());
  const kept = hits.map((hit) => replaceEqualDeep(last.current.get(hit.recipe.id), hit));
  useEffect(() => {
    last.current = new Map(kept.map((hit) => [hit.recipe.id, hit]));
  });
  return kept;
}

/** The cards, and between them what would otherwise stand in their way. */
export const ResultCards = memo(function ResultCards({
  hits,
  offersBasics,
  offersPurchases,
}: ResultCardsProps): ReactElement {
  const cards = useKeptParts(hits).map((hit) => <RecipeCard key={hit.recipe.id} hit={hit} />);
  return (
    <>
      {[
        ...cards.slice(0, CARDS_BEFORE_BASICS),
        offersBasics && hits.length > 0 && <BasicsOffer key="offer of basics" />,
        ...cards.slice(CARDS_BEFORE_BASICS, CARDS_BEFORE_PURCHASES),
        offersPurchases && (
          <Optional key="offer of purchases">
            <Purchases />
          </Optional>
        ),
        ...cards.slice(CARDS_BEFORE_PURCHASES),
      ]}
    </>
  );
}, showTheSame);
