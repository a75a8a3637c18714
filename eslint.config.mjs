import js from "@eslint/js";
import globals from "globals";

const editor = ["", "almanak/", "almanak/editor/", "almanak/editor/static/", "almanak/editor/static/*.js"].map(
  (path) => `!generator/${path}`
);

// Plain scripts, since file:// refuses modules: each names what it uses and gives in `global` and
// `exported` comments. ES2017 is what the browsers of old Android phones understand.
export default [
  { ignores: ["**/*", "!templates/", "!templates/js/", "!templates/js/**", ...editor] },
  {
    files: ["templates/js/**/*.js", "generator/almanak/editor/static/*.js"],
    languageOptions: { ecmaVersion: 2017, sourceType: "script", globals: globals.browser },
    rules: {
      ...js.configs.recommended.rules,
      eqeqeq: "error",
      "no-unused-vars": ["error", { caughtErrorsIgnorePattern: "^_" }],
      "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }],
      "prefer-const": ["error", { destructuring: "all" }],
      strict: ["error", "global"],
    },
  },
];
