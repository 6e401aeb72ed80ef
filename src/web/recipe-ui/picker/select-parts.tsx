import type { TFunction } from 'i18next';
import { BookOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  components,
  type AriaLiveMessages,
  type GroupBase,
  type MenuListProps,
  type SelectComponentsConfig,
  type StylesConfig,
} from 'react-select';
import { FoodPicture } from '../pictures/food-picture.tsx';

export interface Option {
  value: string;
  label: string;
  /** The synonym that matched, when it is not the name shown. */
  hint?: string;
  /** A spelling correction. */
  isNearMiss?: boolean;
  /** What choosing it does, if it is no ingredient. */
  choose?(): void;
}

/** A list with no option in it is not a valid listbox. */
function MenuList(props: MenuListProps<Option, true>): ReactElement {
  const innerProps = props.options.length > 0 ? props.innerProps : { id: props.innerProps.id };
  return <components.MenuList {...props} innerProps={innerProps} />;
}

export const SELECT_PARTS: SelectComponentsConfig<Option, true, GroupBase<Option>> = {
  IndicatorsContainer: () => null,
  MenuList,
};

/** Leaves these parts to the style sheet. */
export const SELECT_STYLES: StylesConfig<Option, true> = {
  control: () => ({}),
  menu: () => ({}),
  option: () => ({}),
  noOptionsMessage: () => ({}),
};

export function formatOption({ value, label, hint, choose }: Option): ReactElement {
  return (
    <>
      {choose ? <BookOpen /> : <FoodPicture name={value} />}
      <bdi>{label}</bdi> {hint && <bdi className="muted small">{hint}</bdi>}
    </>
  );
}

/** Replaces every sentence that react-select would speak in English. */
export function spokenMessages(
  t: TFunction,
  format: { isolate(text: string): string },
): AriaLiveMessages<Option, true, GroupBase<Option>> {
  return {
    guidance: ({ context }) => t(context === 'menu' ? 'picker.spoken.menu' : 'picker.spoken.input'),
    onChange: ({ action, label }) =>
      label
        ? t(action === 'select-option' ? 'picker.spoken.added' : 'picker.spoken.removed', {
            name: format.isolate(label),
          })
        : '',
    onFilter: ({ resultsMessage }) => resultsMessage,
    // Where `aria-activedescendant` works, the option is spoken already.
    onFocus: ({ label, isAppleDevice }) => (isAppleDevice ? (label ?? '') : ''),
  };
}
