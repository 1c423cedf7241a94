import { ESCAPED } from "./json";
import { raise } from "./luau";

function refuse(): never {
	raise("Can't parse JSON");
}

class JsonReader {
	private position = 1;

	constructor(private readonly text: string) {}

	readAll(): unknown {
		const value = this.readValue();
		if (this.takeToken("$") === undefined) refuse();
		return value;
	}

	/** Moves past what matches the pattern here, and returns it. */
	private take(pattern: string): string | undefined {
		const [found] = this.text.match(`^${pattern}`, this.position) as LuaTuple<[string?]>;
		if (found !== undefined) this.position += found.size();
		return found;
	}

	private takeToken(pattern: string): string | undefined {
		this.take("%s*");
		return this.take(pattern);
	}

	private readValue(): unknown {
		if (this.takeToken('"') !== undefined) return this.readString();
		if (this.take("%[") !== undefined) return this.readTable("%]", (index) => index);
		if (this.take("{") !== undefined) return this.readTable("}", () => this.readKey());
		if (this.take("true") !== undefined) return true;
		if (this.take("false") !== undefined) return false;
		if (this.take("null") !== undefined) return undefined;
		return tonumber(this.take("%-?%d[%d.eE+-]*") ?? "") ?? refuse();
	}

	private readKey(): string {
		const key = this.takeToken('"') === undefined ? refuse() : this.readString();
		return this.takeToken(":") === undefined ? refuse() : key;
	}

	private readTable(closer: string, keyOf: (index: number) => unknown): object {
		const entries = new Map<unknown, unknown>();
		for (let index = 1; this.takeToken(closer) === undefined; index++) {
			if (index > 1 && this.takeToken(",") === undefined) refuse();
			const key = keyOf(index);
			entries.set(key, this.readValue());
		}
		return entries;
	}

	private readString(): string {
		const parts: string[] = [];
		while (this.take('"') === undefined) parts.push(this.take('[^"\\]+') ?? this.readEscape());
		return parts.join("");
	}

	private readEscape(): string {
		const unit = this.take("\\u%x%x%x%x");
		if (unit === undefined) {
			const letter = (this.take("\\.") ?? refuse()).sub(2);
			return letter === "/" ? letter : (ESCAPED.get(letter) ?? refuse());
		}
		const code = tonumber(unit.sub(3), 16)!;
		if (code < 0xd800 || code > 0xdbff) return utf8.char(code);
		const low = tonumber((this.take("\\u[dD][c-fC-F]%x%x") ?? refuse()).sub(3), 16)!;
		return utf8.char(0x10000 + (code - 0xd800) * 0x400 + (low - 0xdc00));
	}
}

/** Reads JSON as `JSONDecode` does. Throws if it is not valid. */
export function fromJson(text: string): unknown {
	return new JsonReader(text).readAll();
}
