import js from "@eslint/js";
import roblox from "eslint-plugin-roblox-ts";
import vue from "eslint-plugin-vue";
import tseslint from "typescript-eslint";

/** Code that roblox-ts compiles to Luau. The rest runs on Node or in a browser. */
const LUAU_SOURCES = [
	"{packages/*,tools/spec-kit,tools/bench,tools/probes,tools/sim/engine,tools/sim/specs,docs/examples}/src/**/*.{ts,tsx}",
];
const COMMAND = "packages/cli/**";
const TESTS = ["**/specs/**", "**/type-tests/**", "**/*.{test,spec}.{ts,tsx}"];

export default tseslint.config(
	{ ignores: ["**/out/", "**/include/", "**/dist/", "**/.turbo/", "**/.temp/"] },
	{
		files: ["**/*.{ts,tsx,mts,vue}"],
		extends: [js.configs.recommended, tseslint.configs.recommended],
		rules: {
			"@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
			"@typescript-eslint/no-unused-vars": [
				"error",
				{ argsIgnorePattern: "^_", varsIgnorePattern: "^(_|jsx$|Fragment$)" },
			],
		},
	},
	{
		files: ["**/*.vue"],
		extends: [vue.configs["flat/essential"]],
		languageOptions: { parserOptions: { parser: tseslint.parser } },
		// The type checker knows the browser's globals.
		rules: { "no-undef": "off" },
	},
	{
		files: LUAU_SOURCES,
		ignores: [COMMAND],
		extends: [roblox.configs.recommended],
		// Here `require` is Roblox's, which loads a ModuleScript.
		rules: { "@typescript-eslint/no-require-imports": "off" },
		languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
	},
	{
		// The engine's API returns several values, so its model has to. Motion does it to make no table in a frame.
		files: [
			"tools/sim/engine/src/**",
			"packages/spring/src/logic/oscillator.ts",
			"packages/core/src/motion/values/**",
		],
		rules: { "roblox-ts/no-user-defined-lua-tuple": "off" },
	},
	{
		files: ["{packages/*,docs/examples}/src/**/*.{ts,tsx}"],
		ignores: [COMMAND],
		rules: { "@typescript-eslint/no-deprecated": "error" },
	},
	{
		files: TESTS,
		rules: {
			"@typescript-eslint/explicit-function-return-type": "off",
			"@typescript-eslint/triple-slash-reference": "off",
		},
	},
);
