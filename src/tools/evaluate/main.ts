import { basename } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../ingredients/line-parser.ts';
import { FILTER_NAMES, runAudit } from './audit/run-audit.ts';
import { listLabelledFiles, readLabelledFile } from './labelled-files.ts';
import { print } from './print.ts';
import { runCourses } from './run-courses.ts';
import { runPairs } from './run-pairs.ts';
import { commonestUnknown, sample, scoreLines, type ScoredLine } from './score-lines.ts';

interface Options {
  unknown: number;
  sample: number;
  seed: number;
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function evaluate(paths: string[], options: Options): void {
  const parser = new LineParser(vocabulary);
  const all = paths.flatMap(listLabelledFiles).flatMap((file) => {
    const lines = scoreLines(readLabelledFile(file), parser, vocabulary);
    const share = (test: (line: ScoredLine) => boolean): string =>
      `${((100 * lines.filter(test).length) / lines.length).toFixed(1)}%`;
    print(
      `${basename(file)}: ${lines.length} lines, ${share(({ known }) => known)} known, ${share(({ agrees }) => agrees)} agree with their label`,
    );
    for (const { count, reading, example } of commonestUnknown(lines).slice(0, options.unknown)) {
      print(`${String(count).padStart(6)}  ${reading}  ←  ${example}`);
    }
    return lines;
  });
  for (const { line } of sample(all, options.sample, options.seed)) {
    const { ingredients, alternatives, optional, quantity } = parser.parse(line);
    const amount =
      quantity &&
      `${quantity.amount}${quantity.upTo ? `–${quantity.upTo}` : ''} ${quantity.unit ?? ''}`.trim();
    const facts = [
      ingredients.join(' + '),
      alternatives.length > 0 && `also ${alternatives.join(', ')}`,
      amount,
      optional && 'optional',
    ];
    print(`${line}  →  ${facts.filter(Boolean).join(' | ')}`);
  }
}

const command = new Command('npm run evaluate --')
  .enablePositionalOptions()
  .description('Measures the line parser on CSV files with the columns "line" and "name".')
  .argument('<path...>', 'a CSV file, or a folder of them')
  .option('--unknown <count>', 'commonest unknown lines to list for each file', wholeNumber, 15)
  .option('--sample <count>', 'random results to print', wholeNumber, 0)
  .option('--seed <number>', 'seed of the sample', wholeNumber, 1)
  .action(evaluate);

command
  .command('audit')
  .description(
    'Searches recipes for plain words, and lists the lines that are flagged in what each filter keeps.',
  )
  .argument('<path...>', 'recipes, in any format that larder imports')
  .addOption(new Option('--filter <name...>', 'audit only these').choices(FILTER_NAMES))
  .option('--removed <count>', 'random recipes to print of those removed by a mention alone', wholeNumber, 0)
  .option('--seed <number>', 'seed of the sample', wholeNumber, 1)
  .action(runAudit);

command
  .command('courses')
  .description('Infers the course of recipes that state one, and counts how often the two agree.')
  .argument('[path...]', 'recipes, in any format that larder imports (default: the bundled cookbook)')
  .action(runCourses);

command
  .command('pairs')
  .description('Counts the pairs of a protein and a vegetable for which there is a simple recipe.')
  .argument('[path...]', 'recipes, in any format that larder imports (default: the bundled cookbook)')
  .action(runPairs);

try {
  await command.parseAsync();
} catch (error) {
  command.error(error instanceof Error ? error.message : String(error));
}
