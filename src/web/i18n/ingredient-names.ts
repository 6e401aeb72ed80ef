import type { LocalNames } from '../../domain/local-names.ts';
import { Store } from '../ui/store.ts';

/** Of the present language. */
export const ingredientNames = new Store<LocalNames>(new Map());
