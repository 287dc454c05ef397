import js from "@eslint/js";

export default [
  { ignores: ["**/uplot/"] },
  js.configs.recommended,
  {
    rules: {
      // The type check knows the browser's globals.
      "no-undef": "off",
      curly: "error",
      eqeqeq: "error",
      "max-lines": ["error", 400],
      "max-lines-per-function": ["error", 80],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Names from the table must stay text.",
        })),
      ],
    },
  },
];
