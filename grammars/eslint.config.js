import js from "@eslint/js";

export default [
  js.configs.recommended,
  {
    rules: {
      // The TypeScript checker reports unknown names, and knows the generator's globals.
      "no-undef": "off",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      eqeqeq: "error",
    },
  },
];
