local ReplicatedStorage = game:GetService("ReplicatedStorage")
local check = require(ReplicatedStorage.check)
local declared = require(ReplicatedStorage.declared)
local Inlay = require(ReplicatedStorage.Inlay)
local equal, sim, throws = check.equal, check.sim, check.throws

local cases = {}

local NOTICE = { text = "Saved" }
local QUESTION = { text = "Join?", choices = { "Yes", "No" } }

local function nothing() end

local function itself(value)
	return value
end

local function frame()
	return check.onScreen("Frame")
end

local function client()
	return Inlay.dialogClient({ view = false })
end

local function onServer(fn)
	local result
	sim.server.runScript(function()
		result = fn(sim.server.import(sim.server.game.ReplicatedStorage.Inlay))
	end)
	sim.flush()
	return result
end

local channels = 0
local function server()
	channels += 1
	return onServer(function(serverInlay)
		return serverInlay.dialogServer({ channel = `channel{channels}` })
	end)
end

-- Makes objects of each public interface: one of each kind that the packages build in a way of its own.
local SAMPLES = {
	Context = function()
		return Inlay.createContext(1)
	end,
	Delayed = function()
		return Inlay.debounced(1, 1), Inlay.throttled(1, 1)
	end,
	Dialog = function()
		local dialogs = client()
		dialogs.ask(QUESTION)
		sim.step()
		return dialogs.current:get()
	end,
	DialogClient = client,
	DialogServer = server,
	DragFilter = function()
		return Inlay.dragKind():where(itself)
	end,
	DragKind = Inlay.dragKind,
	Draggable = function()
		return Inlay.draggable(frame())
	end,
	DropZone = function()
		return Inlay.dropZone(frame())
	end,
	Emitter = Inlay.createEvent,
	Hotkey = function()
		return Inlay.hotkey({ MouseKeyboard = Enum.KeyCode.E })
	end,
	Interaction = function()
		return Inlay.interaction(frame())
	end,
	KeyedList = function()
		return Inlay.mapKeyed({ 1 }, itself, itself), Inlay.mapPresence({ 1 }, itself, itself)
	end,
	Listenable = function()
		return Inlay.layoutChanged
	end,
	Moving = function()
		return Inlay.tween(1), Inlay.tween(Vector2.one)
	end,
	NoticeHandle = function()
		return server().show("everyone", NOTICE)
	end,
	PlayerNoticeHandle = function()
		return client().show(NOTICE)
	end,
	Presence = function()
		return Inlay.presence(true, nothing)
	end,
	Present = function()
		return Inlay.presence(true, itself):get()
	end,
	Readable = function()
		local fromEngine = Inlay.fromProperty(frame(), "Name")
		return Inlay.computed(nothing), fromEngine, Inlay.rendered(nothing), Inlay.inputLayout, Inlay.viewport
	end,
	Resource = function()
		return Inlay.resource(nothing)
	end,
	Sortable = function()
		local list = frame()
		Instance.new("UIListLayout").Parent = list
		return Inlay.sortable(list, { onReorder = nothing })
	end,
	Spring = function()
		return Inlay.spring(1), Inlay.spring(Vector2.one), Inlay.spring({ x = 1 })
	end,
	State = function()
		return Inlay.state(1), Inlay.state(1, { equals = rawequal })
	end,
	Timeline = function()
		return Inlay.timeline({ { wait = 1 } })
	end,
	VirtualList = function()
		local options = { items = {}, itemSize = 10, keyOf = itself, render = frame }
		return Inlay.virtualList(check.onScreen("ScrollingFrame"), options)
	end,
	Writable = function()
		local Charm, Fusion, Vide = check.import("charm", "src"), check.import("fusion", "src"), check.import("vide", "src")
		return Inlay.layoutOverride,
			Inlay.bridgeCharm(Charm).fromAtom(Charm.atom(1)),
			Inlay.bridgeFusion(Fusion).fromState(Fusion.Value(1)),
			Inlay.bridgeVide(Vide).fromSource(Vide.source(1))
	end,
}

-- What users write themselves, for Inlay to call.
local function isUsers(interface)
	local ending = string.match(interface, "%u%l+$")
	return table.find({ "Options", "Handlers", "Step", "Connectable" }, ending) ~= nil
end

local function argumentsOf(interface, member)
	if member == "answer" then
		return "Yes"
	elseif member == "ask" or member == "show" then
		local content = if member == "ask" then QUESTION else NOTICE
		if interface == "DialogServer" then
			return sim.serverPlayer, content
		end
		return content
	end
end

-- Calls `visit` with each member of some kind, on objects that no other member has been called on.
local function forEachMember(kind, visit)
	for interface, sample in SAMPLES do
		for _, member in declared[interface] do
			local objects = if member.kind == kind then table.pack(sample()) else { n = 0 }
			for index = 1, objects.n do
				local succeeded, problem = pcall(visit, objects[index], member, interface)
				assert(succeeded, `{interface}.{member.name}: {problem}`)
			end
		end
	end
end

local function checkMethod(object, member)
	local method, advice = object[member.name], `Call it with a colon: :{member.name}(`
	if member.takesArguments then
		for _, argument in { 5, "text", nothing, workspace, Vector2.one, {}, { [member.name] = "data" } } do
			throws(advice, method, argument)
		end
	elseif not pcall(method) then
		throws(advice, method)
	end
end

cases["every interface with a function has a sample here"] = function()
	for interface, members in declared do
		for _, member in members do
			assert(member.kind == "field" or SAMPLES[interface] or isUsers(interface), `Add a sample of {interface}.`)
		end
	end
end

cases["a method that is called with a dot says to use a colon, or needs no object"] = function()
	forEachMember("method", checkMethod)
end

cases["so does a method of what an object holds"] = function()
	forEachMember("field", function(object, field)
		for _, member in if SAMPLES[field.type] then declared[field.type] else {} do
			checkMethod(object[field.name], member)
		end
	end)
end

cases["a member that is a plain function takes a dot or a colon"] = function()
	forEachMember("plain", function(object, member, interface)
		object[member.name](argumentsOf(interface, member.name))
	end)
	forEachMember("plain", function(object, member, interface)
		object[member.name](object, argumentsOf(interface, member.name))
	end)
end

cases["a colon passes a plain function all of its arguments"] = function()
	local dialogs = client()
	local asked = dialogs:ask(QUESTION)
	sim.step()
	dialogs.current:get():answer("No")
	equal(asked:expect().choice, "No")

	onServer(function(serverInlay)
		serverInlay.dialogServer():show({ sim.serverPlayer }, NOTICE)
	end)
	sim.advance(0.5)
	equal(dialogs.current:get().text, "Saved")
end

cases["a method still takes nil, or leaves an argument out"] = function()
	local coins = Inlay.state(1)
	coins:increment()
	equal(coins:get(), 2)
	coins:set(nil)
	equal(coins:get(), nil)
end

cases["a promise's method says to use a colon, and a connection takes either"] = function()
	throws("Call it with a colon: :expect()", client():ask(QUESTION).expect)
	local first, second = Inlay.layoutChanged:Connect(nothing), Inlay.layoutChanged:Connect(nothing)
	first:Disconnect()
	second.Disconnect()
	equal(first.Connected or second.Connected, false)
end

cases["a library's function that is called with a colon says to use a dot"] = function()
	for _, library in { Inlay, require(ReplicatedStorage.Inlay.Spring), Inlay.bridgeReact(check.import("react")) } do
		for name, value in library do
			if type(value) == "function" then
				throws(`Call it with a dot: .{name}(`, value, library, 5)
			end
		end
	end
end

cases["both errors point at the user's line"] = function()
	local coins = Inlay.state(5)
	throws("cases.luau:", function()
		coins.get()
	end)
	throws("cases.luau:", function()
		Inlay:state(5)
	end)
end

cases["splitProps returns two values"] = function()
	local own, rest = Inlay.splitProps({ label = "Buy", Visible = true }, "label")
	equal(own.label, "Buy")
	equal(rest.Visible, true)
end

cases["a dictionary is not taken for an empty list"] = function()
	local owned = { Sword = 1 }
	throws("Pass an array", Inlay.mapKeyed, owned, itself, itself)
	throws("Pass an array", Inlay.mapPresence, owned, itself, itself)
	local options = { items = owned, itemSize = 10, keyOf = itself, render = frame }
	throws("Pass an array", Inlay.virtualList, check.onScreen("ScrollingFrame"), options)
end

cases["messages show Luau, and count an array's items from 1"] = function()
	throws("got nil.", Inlay.computed)
	throws("[Readable: call :get()]", error, tostring(Inlay.state(1)))
	throws("Vector2.new(1280, 720)", Inlay.screenScale, { reference = 1 })
	throws("Pass { x1, y1, x2, y2 }", Inlay.tween, 1, { easing = { 2, 0, 0, 0 } })
	throws("stops[1]", Inlay.keyframes, 0, { 1, 2 })
	throws("{ progress, value }", Inlay.keyframes, 0, { 1, 2 })
	throws("choices[2]", client().ask, { text = "Join?", choices = { "Yes", "" } })
	throws("a table with props", Inlay.hydrate, frame(), { named = 1 })
	local window = frame()
	Inlay.create("Frame", { Name = "Buy", Parent = window })
	throws("write named = { Buy = ... }", Inlay.hydrate, window, { Buy = {} })
end

return cases
