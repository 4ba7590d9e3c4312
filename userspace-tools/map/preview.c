// SPDX-License-Identifier: GPL-2.0-only
/* What the glass shows while a question is asked. */

#include <string.h>

#include "mapper.h"

static u16 glyph_segments(int num_segments, char glyph)
{
	struct seglcd_fonts fonts;

	seglcd_fonts_init(&fonts);
	return seglcd_font_lookup(&fonts, num_segments, glyph);
}

/* How many segments differ from each other, and from a dead one, in the glyphs that they show */
static int count_told_apart(int num_segments, const char *glyphs)
{
	u32 seen[SEGLCD_MAX_SEGMENTS + 1] = {};
	int count = 0;

	for (int n = 0; glyphs[n]; n++) {
		u32 segments = glyph_segments(num_segments, glyphs[n]);

		for (int i = 0; i < num_segments; i++)
			seen[i + 1] |= (segments >> i & 1) << n;
	}

	for (int i = 1; i <= num_segments; i++) {
		int twin = 0;

		while (seen[twin] != seen[i])
			twin++;
		count += twin == i;
	}
	return count;
}

/* Picks characters that tell all segments apart. An 8 looks right with any order of pins. */
void question_choose_preview(struct question *question)
{
	int num_segments = question->subject.count;
	char *preview = question->preview;
	const char *candidates = num_segments == 7 ? "2457" : "2457KMTXZ[]c-_pq";
	int len = 0, told_apart = 0;

	memset(preview, 0, MAX_PREVIEW + 1);
	for (const char *glyph = candidates; *glyph; glyph++) {
		preview[len] = *glyph;
		if (count_told_apart(num_segments, preview) > told_apart) {
			told_apart = count_told_apart(num_segments, preview);
			len++;
		}
	}
	preview[len] = '\0';
}

void question_draw(const struct question *question, unsigned int step, struct image *image)
{
	const struct fact *subject = &question->subject;
	u16 segments = 0;

	image_clear(image);
	/* A pause with nothing lit shows where the round begins. */
	if (question->kind == CHECK_ORDER) {
		icon_set(question->icon, (int)((step + 1) % (subject->count + 1)), image);
		return;
	}

	if (*question->preview)
		segments = glyph_segments(subject->count,
					  question->preview[step % strlen(question->preview)]);
	for (int i = 0; i < subject->count; i++)
		image_set(image, subject->pairs[i], !*question->preview || segments >> i & 1);
}
