import js from "@eslint/js";
import globals from "globals";

const MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML", "dangerouslySetInnerHTML"];

export default [
  { ignores: ["target/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      curly: "error",
      eqeqeq: "error",
      "max-lines": ["error", 300],
      "prefer-const": "error",
      "no-restricted-syntax": [
        "error",
        ...MARKUP.map((name) => ({ selector: `Identifier[name="${name}"]`, message: "Users' text must stay text." })),
      ],
    },
  },
];
