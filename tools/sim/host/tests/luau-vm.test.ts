import assert from "node:assert/strict";
import { test } from "node:test";

import { openLuauVm } from "../src/vm/luau-vm";

const EMPTY_MODULE = new Uint8Array([0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

test("a VM gets its heap, and other WebAssembly modules that start meanwhile are left alone", async () => {
	const { instantiate } = WebAssembly;
	const compiled = new WebAssembly.Module(EMPTY_MODULE);
	const opening = openLuauVm(128, {});
	await Promise.resolve();
	assert.notEqual(WebAssembly.instantiate, instantiate, "The VM should be in the middle of starting.");
	const others = [WebAssembly.instantiate(EMPTY_MODULE), WebAssembly.instantiate(compiled, { env: {} })];

	const vm = await opening;
	const chunk = vm.load("return buffer.len(buffer.create(64e6))", "large");
	assert.ok(typeof chunk === "function");
	assert.deepEqual(chunk(), [64e6]);
	vm.close();
	await Promise.all(others);
	assert.equal(WebAssembly.instantiate, instantiate);
});
