// Splits each of a JSON list of texts on standard input with the browser's script.
import { readFileSync } from 'node:fs';
import { splitNames } from '../../src/Waymark.Engine/Theme/assets/search-terms.js';

console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map((text) => [...splitNames(text)].map(({ term, start }) => `${start}:${term}`).join(' '))));
