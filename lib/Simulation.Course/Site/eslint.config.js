import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/bin/", "**/obj/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser }, rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["**/worker.js", "**/runtime.js"], languageOptions: { globals: globals.worker } },
  { files: ["**/service-worker.js"], languageOptions: { sourceType: "script", globals: globals.serviceworker } },
  { files: ["**/site.js", "**/{start,charts,veil,steps,present,paper,scroll-cues,written-text}.js"],
    languageOptions: { sourceType: "script", globals: { katex: "readonly" } } },
  // The kernel wraps this one function in a call.
  { files: ["**/draw.js"], rules: { "no-unused-vars": ["error", { varsIgnorePattern: "^draw$" }] } },
];
