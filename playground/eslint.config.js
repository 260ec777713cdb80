import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const files = ["src/**/*.ts"];

export default [
  { ignores: ["dist", "build"] },
  js.configs.recommended,
  ...typescript.configs.strictTypeChecked.map((rules) => ({ ...rules, files })),
  {
    files,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": "off",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "A user's text must stay text.",
        })),
      ],
    },
  },
  // A test runs in Node.js, and hands functions to the page.
  { files: ["test/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
