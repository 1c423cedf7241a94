--!strict
-- Each line that ends in `-- error` must be refused, and no other.
local Inlay = require(game:GetService("ReplicatedStorage").Inlay)

local coins = Inlay.state(100)
local isOpen = Inlay.state(false)
local name = Inlay.state("Pip")
coins:set(coins:get() + coins:peek())
coins:set("x") -- error
coins.get() -- error
coins:reset() -- error
coins:increment()
coins:decrement(5)
coins:update(function(value) return value * 2 end)
coins:toggle() -- error
isOpen:toggle()
isOpen:set(true)
name:set("Rex")
name:increment() -- error
Inlay:state(1, 2) -- error
Inlay.stat(1) -- error

local pet: Inlay.State<string?> = Inlay.state(nil :: string?)
pet:set("Rex")
pet:set(nil)
local tab: Inlay.State<"Pets" | "Eggs"> = Inlay.state("Pets" :: any)
tab:set("Eggs")
tab:set("Hats") -- error
local key = Inlay.state(Enum.KeyCode.E)
key:set(Enum.KeyCode.Q)
local names = Inlay.state({} :: { string })
names:set({ "Ana" })
Inlay.state(1, { equals = function(a: number, b: number) return math.abs(a - b) < 1 end })

local stop: Inlay.Dispose = coins:subscribe(function(value, previous)
	local _: string = value -- error
	print(value - previous)
end)
stop()
coins:subscribe(print)

local label = coins:map(function(value) return `{value} coins` end)
local _: string = label:get()
local _: number = label:get() -- error
local _: Inlay.Readable<string> = label
local _: Inlay.Readable<number> = label:map(function(text) return #text end)
local _: Inlay.Readable<number> = coins
local _: Inlay.Writable<number> = coins
local _: Inlay.Readable<string> = coins -- error

local canBuy = Inlay.computed(function() return coins:get() >= 50 end)
local _: boolean = canBuy:get()
canBuy:set(true) -- error

local function double(source: Inlay.Source<number>): number
	local _: string = Inlay.read(source) -- error in the new solver
	return Inlay.read(source) * 2
end
print(double(1), double(coins), double(function() return 2 end))
double(name) -- error
local _: number = Inlay.read(coins) + Inlay.read(function() return 1 end)
local _: string = Inlay.debounced(name, 0.3):get()
local _: number = Inlay.throttled(function() return coins:get() end, 1):get()
Inlay.observe(coins, function(value: number) print(value + 1) end)

Inlay.effect(function() print(coins:get()) end)
Inlay.effect(function()
	if not isOpen:get() then return end
	return function() print("closed") end
end)
Inlay.batch(function() coins:set(1) end)
local _: number = Inlay.untrack(function() return coins:get() end)
Inlay.root(function()
	Inlay.onCleanup(stop)
	Inlay.onCleanup(Instance.new("Frame"))
	Inlay.onCleanup(workspace.ChildAdded:Connect(print))
	Inlay.onCleanup(task.spawn(print))
	Inlay.onCleanup(Inlay.spring(coins))
	Inlay.onCleanup(5) -- error
end)
Inlay.onFrame(function(deltaTime) print(deltaTime * 2) end, "sample")
Inlay.onFrame(print, "later") -- error

local theme = Inlay.createContext("dark")
theme:provide("light", function() print(theme:get():upper()) end)
theme:provide(1, function() end) -- error

local bought: Inlay.Emitter<(string, number)> = Inlay.createEvent()
bought:Connect(function(item, price) print(item:upper(), price + 1) end)
bought:fire("Hat", 5)
bought:fire(5, 5) -- error

local _: number = Inlay.fromAttribute(workspace, "Level", 1):get()
local _: string = Inlay.fromAttribute(workspace, "Level", 1):get() -- error
print(Inlay.fromAttribute(workspace, "Level"):get())
local _: number = Inlay.fromProperty(workspace, "Gravity"):get()
local _: number = Inlay.fromSignal(workspace.ChildAdded, function() return #workspace:GetChildren() end):get()
local rank = Inlay.resource(function() return 255 end)
local _: number? = rank.value:get()
local _: number = rank.value:get() -- error

local _: string? = Inlay.resource(function() return Inlay.filterText("Hi", nil :: any) end).value:get()

type Pet = { id: number, name: string }
local pets = Inlay.state({} :: { Pet })
local lengths = Inlay.mapKeyed(pets, function(item: Pet) return item.id end, function(item: Inlay.Readable<Pet>, index)
	return #item:get().name + index:get()
end)
local _: { number } = lengths:get()
local _: number = lengths:map(function(all) return #all end):get()
Inlay.mapKeyed(names, tostring, function(item) return Inlay.create("TextLabel", { Text = item }) end)
Inlay.mapKeyed(pets, function(item) return item.id end, function(item)
	return Inlay.create("TextLabel", { Text = function() return item:get().name end })
end)
Inlay.mapKeyed(coins, tostring, print) -- error

local Core = require(game:GetService("ReplicatedStorage").Inlay.Core)
local _: Core.State<number> = coins
local _: Inlay.State<number> = Core.state(1)
