<script setup lang="ts">
import { useTemplateRef } from "vue";

import type { DemoSettings } from "../../demos/settings";
import { useDemo } from "../demo/use-demo";
import DemoGamepad from "./DemoGamepad.vue";
import DemoOutput from "./DemoOutput.vue";
import DemoScreen from "./DemoScreen.vue";
import DemoToolbar from "./DemoToolbar.vue";

const { settings } = defineProps<{ settings: DemoSettings }>();
const session = useDemo(settings, useTemplateRef<HTMLElement>("stage"));
const { state } = session;
</script>

<template>
	<div class="demo" :data-demo="settings.name" :data-status="state.status">
		<div class="demo-body">
			<section class="demo-player" :aria-label="`Live demo: ${settings.title}`">
				<DemoToolbar :session="session" />
				<div ref="stage" class="demo-stage" :class="state.display">
					<DemoScreen v-for="count in settings.players" :key="count" :session="session" :player="count - 1" />
				</div>
				<DemoGamepad v-if="state.device === 'gamepad'" :session="session" />
				<div v-if="state.actions.length > 0" class="demo-actions" role="group" aria-label="Server">
					<span>Server</span>
					<button v-for="name in state.actions" :key="name" type="button" @click="session.fireAction(name)">
						{{ name }}
					</button>
				</div>
				<p v-if="settings.hint" class="demo-hint">{{ settings.hint }}</p>
				<DemoOutput v-if="state.output.length > 0" :lines="state.output" />
			</section>
			<div v-if="settings.files.length > 0" class="demo-source"><slot /></div>
		</div>
	</div>
</template>
