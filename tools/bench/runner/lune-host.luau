-- Runs one job of hosts.ts on the simulator: at optimisation level 2, in the interpreter, with fast builtins.
local fs = require("@lune/fs")
local luau = require("@lune/luau")
local process = require("@lune/process")
local serde = require("@lune/serde")
local stdio = require("@lune/stdio")

local job = serde.decode("json", fs.readFile(process.args[1]))

local function load(source, name, environment)
	local bytecode = luau.compile(source, { optimizationLevel = 2 })
	return luau.load(bytecode, { debugName = name, codegenEnabled = false, environment = environment })
end

local host = load(`return {job.engine.reflection}`, "reflection")()

function host.compile(file, globals)
	local source = job.sources[file]
	local used, locals = {}, ""
	for name in string.gmatch(globals, "%S+") do
		if not table.find(job.withheld[file], name) and string.find(source, `%f[%w_]{name}%f[^%w_]`) then
			table.insert(used, name)
			locals ..= `local {name} = (...).{name}; `
		end
	end
	local compiled, chunk = pcall(load, locals .. source, file)
	if compiled then
		return chunk
	end
	-- No room for more locals. Unlike setfenv, this costs only the one file its fast builtins.
	return function(given)
		local environment = {}
		for _, name in used do
			environment[name] = given[name]
		end
		return load(source, file, environment)()
	end
end

local function compileEngineModule(path)
	return load(job.engine.modules[path], path)
end

local dispatch = load(job.engine.bootstrap, "bootstrap")()(host, compileEngineModule, load(`return {job.root}`, "place")())
local call = job.call
stdio.write(dispatch("callExport", call[1], call[2], call[3], call[4]))
