import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "fuzz", "test-results"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser } },
  { ignores: ["public/**"], languageOptions: { globals: globals.node } },
];
