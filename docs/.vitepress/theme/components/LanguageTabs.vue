<script lang="ts">
import { withBase } from "vitepress";
import { onMounted, ref } from "vue";

import { chooseLanguage, currentLanguage, type Language, LANGUAGES } from "../language";

// Shared by all tabs, and only for screen readers. It starts empty, as it is when the page is built.
const chosen = ref<Language>();
</script>

<script setup lang="ts">
onMounted(() => (chosen.value = currentLanguage()));

function choose(language: Language, { currentTarget }: MouseEvent): void {
	const tab = currentTarget as HTMLElement;
	const { top } = tab.getBoundingClientRect();
	chooseLanguage(language);
	chosen.value = language;
	// Examples above this one have changed their height too.
	window.scrollBy(0, tab.getBoundingClientRect().top - top);
}
</script>

<template>
	<div class="example-tabs vp-code-group">
		<div class="tabs" role="group" aria-label="Language of the examples">
			<button
				v-for="(label, language) in LANGUAGES"
				:key="language"
				type="button"
				:value="language"
				:aria-pressed="chosen === language"
				@click="choose(language, $event)"
			>
				{{ label }}
			</button>
			<a :href="withBase('/start/studio.html')">Set up in Studio</a>
		</div>
		<slot />
	</div>
</template>
