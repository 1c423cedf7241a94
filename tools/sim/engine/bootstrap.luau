-- Loads the compiled engine on a bare Luau VM, where there is no `script` tree and no roblox-ts runtime yet.
-- `compileEngineModule(path)` compiles a module that takes `script` and `_G` as its arguments.
return function(host, compileEngineModule, place)
	local function location(path)
		return setmetatable({ path = path }, {
			__index = function(_, key)
				assert(key == "Parent", key)
				return location(string.match(path, "^(.*)/") or "")
			end,
		})
	end

	function host.withArgumentCount(callback)
		return function(...)
			return callback(select("#", ...), ...)
		end
	end

	local runtime = {}
	local globals = setmetatable({ host = host }, {
		__index = function()
			return runtime
		end,
	})

	local loading, exports = {}, {}
	function runtime.import(_, base, ...)
		local path = table.concat({ base.path, ... }, "/")
		if loading[path] == nil then
			loading[path] = true
			exports[path] = compileEngineModule(path)(location(path), globals)
			loading[path] = false
		end
		assert(not loading[path], `The engine's modules import each other in a circle, through {path}`)
		return exports[path]
	end

	return runtime.import(nil, location(""), "commands").openPlace(place)
end
