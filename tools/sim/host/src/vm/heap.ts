const MEMORY_SECTION = 5;
const PAGE_BYTES = 65536;
/** The name under which luau-web gives its module all that it imports. */
const LUAU_IMPORTS = "a";

function readUnsigned(bytes: Uint8Array, start: number): { value: number; end: number } {
	let [value, end] = [0, start];
	do value += (bytes[end] & 0x7f) * 128 ** (end - start);
	while (bytes[end++] & 0x80);
	return { value, end };
}

/** Three bytes hold any page count, and WebAssembly allows the padding. */
function writeUnsigned(value: number): number[] {
	return [(value & 0x7f) | 0x80, ((value >> 7) & 0x7f) | 0x80, value >> 14];
}

function resizeMemory(binary: Uint8Array, megabytes: number): Uint8Array {
	let sectionStart = 8;
	for (;;) {
		const size = readUnsigned(binary, sectionStart + 1);
		const sectionEnd = size.end + size.value;
		if (binary[sectionStart] === MEMORY_SECTION) {
			const pages = writeUnsigned((megabytes * 2 ** 20) / PAGE_BYTES);
			const oneBoundedMemory = [1, 1, ...pages, ...pages];
			const section = [MEMORY_SECTION, oneBoundedMemory.length, ...oneBoundedMemory];
			const resized = new Uint8Array(sectionStart + section.length + binary.length - sectionEnd);
			resized.set(binary.subarray(0, sectionStart));
			resized.set(section, sectionStart);
			resized.set(binary.subarray(sectionEnd), sectionStart + section.length);
			return resized;
		}
		if (sectionEnd >= binary.length) throw new Error("The Luau module declares no memory");
		sectionStart = sectionEnd;
	}
}

async function startResized<T>(megabytes: number, start: () => Promise<T>): Promise<T> {
	const { instantiate } = WebAssembly;
	WebAssembly.instantiate = ((binary: Uint8Array, imports?: WebAssembly.Imports) => {
		// Others may start a module meanwhile, as Node does for its HTTP parser.
		if (!(binary instanceof Uint8Array) || !imports?.[LUAU_IMPORTS]) return instantiate(binary, imports);
		WebAssembly.instantiate = instantiate;
		return instantiate(resizeMemory(binary, megabytes), imports);
	}) as typeof instantiate;
	try {
		return await start();
	} finally {
		WebAssembly.instantiate = instantiate;
	}
}

let latestStart: Promise<unknown> = Promise.resolve();

/** Runs luau-web's start-up with a larger heap than its fixed 17 MB, for which it has no option. */
export function withHeap<T>(megabytes: number, start: () => Promise<T>): Promise<T> {
	// Each start replaces a global for a moment, so no two may overlap.
	const starting = latestStart.then(() => startResized(megabytes, start));
	latestStart = starting.then(
		() => undefined,
		() => undefined,
	);
	return starting;
}
