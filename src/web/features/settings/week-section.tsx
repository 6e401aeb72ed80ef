import { useId, useState, type ReactElement } from 'react';
import { localDate, noonOf, weekOf } from '../../../domain/local-date.ts';
import { useWords } from '../../i18n/use-words.ts';
import { chooseFirstDay, firstDayOfWeek, MONDAY } from '../../recipe-ui/first-day.ts';

export function WeekSection(): ReactElement {
  const { t, format } = useWords();
  const id = useId();
  const [firstDay, setFirstDay] = useState(firstDayOfWeek);
  const weekdays = new Intl.DateTimeFormat(format.locale, { weekday: 'long' });
  const choose = (day: number): void => {
    setFirstDay(day);
    chooseFirstDay(day);
  };
  return (
    <section className="stack panel">
      <h2>{t('plan.title')}</h2>
      <div className="row">
        <label htmlFor={id}>{t('settings.firstDay')}</label>
        <select
          id={id}
          className="input"
          value={firstDay}
          onChange={({ target }) => choose(Number(target.value))}
        >
          {weekOf(localDate(), MONDAY).map((day, place) => (
            <option key={day} value={MONDAY + place} dir="auto">
              {weekdays.format(noonOf(day))}
            </option>
          ))}
        </select>
      </div>
    </section>
  );
}
