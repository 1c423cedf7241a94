-- Makes the tables that users get, whose functions refuse a call with a colon.
local isLibrary = {}
local guarded = {}

local function guard(name, fn)
	guarded[fn] = guarded[fn]
		or function(...)
			if isLibrary[(...)] then
				error(`[luau] {name} is a function of the library, not a method. Call it with a dot: .{name}(...)`, 2)
			end
			return fn(...)
		end
	return guarded[fn]
end

local Library = {}

-- A table of the exports, or only of those named.
function Library.of(exports, names)
	local library = {}
	for name, value in exports do
		if not names or table.find(names, name) then
			library[name] = if type(value) == "function" then guard(name, value) else value
		end
	end
	isLibrary[library] = true
	return table.freeze(library)
end

-- One table of all that some libraries hold.
function Library.join(libraries)
	local joined = {}
	for _, library in libraries do
		for name, value in library do
			joined[name] = value
		end
	end
	isLibrary[joined] = true
	return table.freeze(joined)
end

-- The exports, with the named functions returning the items of their array.
function Library.unpacking(exports, names)
	local changed = table.clone(exports)
	for _, name in names do
		local fn = exports[name]
		changed[name] = function(...)
			return table.unpack(fn(...))
		end
	end
	return changed
end

Library.guard = guard

return Library
