import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { boundaryRules } from './tools/lint/boundaries.mjs';

const TESTS = ['**/*.test.ts', '**/*.fixture.ts'];
const PROGRAMS = ['tsconfig.json', 'apps/console/browser/tsconfig.json', 'libs/radio/fm/assembly/tsconfig.json'];

export default defineConfig(
  { ignores: ['dist', 'out', '.nx', 'libs/*/*/src/generated'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: TESTS, extends: [tseslint.configs.recommended] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: PROGRAMS } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // openid-client marks this as deprecated only to make it stand out.
      '@typescript-eslint/no-deprecated': ['error', { allow: ['allowInsecureRequests'] }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  boundaryRules(TESTS),
);
