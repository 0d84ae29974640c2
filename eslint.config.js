import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/bin/', '**/obj/', '**/build/', '**/generated/', 'artifacts/', 'bench/.work/', '**/.svelte-kit/', '**/Fixtures/'] },
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['src/**/*.js', 'samples/**/*.js'], languageOptions: { globals: { ...globals.browser, waymark: 'readonly' } } },
  { files: ['tests/**/*.{js,mjs}', 'bench/**/*.{js,mjs}', 'scripts/**/*.{js,mjs}', 'editors/**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['npm/*.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
];
