--!strict
-- Each line that ends in `-- error` must be refused, and no other.
local Inlay = require(game:GetService("ReplicatedStorage").Inlay)

local frame = Instance.new("Frame")
local health = Inlay.state(1)

local width = Inlay.spring(function() return UDim2.fromScale(health:get(), 1) end, { speed = 12, damping = health })
frame.Size = width:get()
frame.Rotation = width:get() -- error
width:subscribe(function(size) print(size.X.Scale) end)
width:setGoal(UDim2.new())
width:setGoal(5) -- error
local _: Inlay.Spring<UDim2> = width
local _: Inlay.Readable<UDim2> = width

local angle = Inlay.spring(0, Inlay.presets.bouncy)
angle:setGoal(health)
angle:impulse(90)
angle:onSettle(function(value) print(value + 1) end)
local _: number = angle:get() * 2 + Inlay.spring(health, { from = 0 }):get()
local _: boolean = angle.settled:get()
local _: Color3 = Inlay.spring(Color3.new()):get()
local _: number = Inlay.spring({ x = 0, y = 0 }):get().x
local _: Vector2 = Inlay.spring(Vector2.zero):get() + Vector2.one
Inlay.hydrate(frame, { Size = width, Rotation = angle, Transparency = angle:map(function(value) return value / 90 end) })
Inlay.hydrate(frame, { Rotation = width }) -- error
Inlay.spring(health, { speed = "fast" }) -- error
local speed = 4
local options = { speed = speed }
Inlay.spring(health, options)
Inlay.spring(function() return 1 end, { speed = speed, damping = health })
Inlay.spring(speed :: any):get()
print(angle:get() > 0.5, Inlay.spring(function() return Vector3.one end):get() * 2, width:get():Lerp(UDim2.new(), 1))
print(width:get().Z) -- error
print(Inlay.presets.wobbly) -- error

Inlay.animate(frame, { Position = UDim2.new(), Rotation = 5 }, Inlay.presets.snappy)
Inlay.animate(frame, { Rotation = 5 }, { duration = 0.3, onSettle = function() frame:Destroy() end })
local goals = { Rotation = 5, Position = UDim2.new() }
Inlay.animate(frame, goals, options)
Inlay.animate(frame, { Rotation = 5 }, { bounce = true }) -- error

local counted = Inlay.tween(health, { duration = 0.8, easing = "Quad" })
local _: number = counted:get()
local _: string = counted:get() -- error
Inlay.tween(health, TweenInfo.new(1))
Inlay.tween(health, { easing = Enum.EasingStyle.Back, repeats = 2, reverses = true })
Inlay.tween(health, { easing = { style = "Sine", direction = "InOut" } })
Inlay.tween(health, { easing = { 0.2, 0, 0, 1 } })
Inlay.tween(health, { easing = function(time) return time * time end })
Inlay.tween(health, { duration = health, delay = speed })
Inlay.tween(health, { easing = "Quadratic" }) -- error in the new solver
Inlay.hydrate(frame, { BackgroundColor3 = Inlay.tween(function() return Color3.new(health:get(), 0, 0) end) })
Inlay.hydrate(frame, { Size = Inlay.keyframes(health, { { 0, UDim2.new() }, { 1, UDim2.fromScale(1, 1), "Sine" } }) })

local intro = Inlay.timeline({
	{ target = frame, from = { Rotation = 1 }, to = { Rotation = 0, Size = UDim2.new() }, easing = "Back" },
	{ target = { frame, frame }, to = { Rotation = 5 }, stagger = 0.1, together = true },
	{ wait = 2 },
	{ call = function() frame:Destroy() end },
})
local _: boolean = intro:play():expect()
intro:reverse():andThen(function(isFinished) frame.Visible = isFinished end):catch(warn)
intro:seek("end") -- error
Inlay.timeline({ { wait = "long" } }) -- error
