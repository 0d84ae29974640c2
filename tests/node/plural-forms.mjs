// Gives ICU's plural form for each language and count of the JSON on standard input. A count keeps its written decimals.
import { readFileSync } from 'node:fs';

/** @type {{ languages: string[], counts: string[] }} */
const { languages, counts } = JSON.parse(readFileSync(0, 'utf8'));
const forms = languages.map((language) => {
  const rules = [0, 1, 2].map((minimumFractionDigits) => new Intl.PluralRules(language, { minimumFractionDigits }));
  return counts.map((count) => rules[count.split('.')[1]?.length ?? 0].select(Number(count)));
});
console.log(JSON.stringify(forms));
