-- Written in Luau, because roblox-ts cannot tell a call with nil from a call with no argument.
return function(get, set)
	return function(...)
		if select("#", ...) == 0 then
			return get()
		end
		local value = ...
		set(value)
		return value
	end
end
