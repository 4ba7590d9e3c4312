// SPDX-License-Identifier: GPL-2.0-only
/* The buzzer, as an input beeper and as a PWM chip. */

#include <linux/input.h>

#include "fixtures.h"

TEST_F(chip, plays_the_nearer_tone)
{
	int fd;

	rig_bind(RIG);
	fd = rig_open_beeper(RIG);
	EXPECT_EQ(2000, tone_after(RIG, fd, SND_TONE, 440));
	EXPECT_EQ(4000, tone_after(RIG, fd, SND_TONE, 3001));
	EXPECT_EQ(2000, tone_after(RIG, fd, SND_TONE, 2999));
	EXPECT_EQ(2000, tone_after(RIG, fd, SND_TONE, -1));
	EXPECT_EQ(0, tone_after(RIG, fd, SND_TONE, 0));
	EXPECT_EQ(2000, tone_after(RIG, fd, SND_BELL, 1));
	EXPECT_EQ(0, tone_after(RIG, fd, SND_BELL, 0));
	close(fd);
}

TEST_F(chip, sounds_on_a_blank_glass_and_stops_at_unbind)
{
	int fd;

	rig_bind(RIG);
	rig_set(RIG, "enable", "0");
	fd = rig_open_beeper(RIG);
	EXPECT_EQ(4000, tone_after(RIG, fd, SND_TONE, 4000));
	EXPECT_EQ(0, sim_get(RIG, "showing"));
	EXPECT_EQ(0, tone_after(RIG, fd, SND_TONE, 0));
	EXPECT_EQ(0, sim_get(RIG, "oscillating"));

	EXPECT_EQ(4000, tone_after(RIG, fd, SND_TONE, 4000));
	rig_unbind(RIG);
	EXPECT_EQ(0, sim_get(RIG, "tone_hz"));
	close(fd);
}

TEST_F(display, silent_in_and_after_suspend)
{
	int fd;

	rig_start(RIG, "ht1621");
	fd = rig_open_beeper(RIG);
	EXPECT_EQ(4000, tone_after(RIG, fd, SND_TONE, 4000));
	suspend_for(2);
	sleep_ms(50);
	EXPECT_EQ(0, sim_get(RIG, "active_in_suspend"));
	EXPECT_EQ(0, sim_get(RIG, "tone_hz"));
	close(fd);
}

TEST_F(display, debians_beep_plays)
{
	rig_start(RIG, "ht1621");
	ASSERT_EQ(0, run("debian-beep -e %s -f 3500 -l 2000 &",
			 rig_child_node(RIG, BEEPER)));
	sleep_ms(1500);
	EXPECT_EQ(4000, sim_get(RIG, "tone_hz"));
	sleep_ms(2000);
	EXPECT_EQ(0, sim_get(RIG, "tone_hz"));
}

static int set_pwm(const struct rig *rig, const char *file, const char *value)
{
	return write_text(rig_child(rig, format("pwm/pwmchip*/%s", file)), value);
}

TEST_F(display, pwm_rounds_down_and_refuses_the_rest)
{
	static const struct {
		const char *file, *value;
		int error, tone_hz;
	} steps[] = {
		{ "pwm0/period", "500000" },
		{ "pwm0/duty_cycle", "250000" },
		{ "pwm0/enable", "1", 0, 2000 },
		{ "pwm0/period", "9000000", 0, 2000 },
		{ "pwm0/duty_cycle", "249999", 0, 0 },
		{ "pwm0/period", "499999", 0, 4000 },
		{ "pwm0/duty_cycle", "125000", 0, 4000 },
		{ "pwm0/period", "250000", 0, 4000 },
		{ "pwm0/period", "249999", -EINVAL, 4000 },
		{ "pwm0/polarity", "inversed", -EINVAL, 4000 },
		{ "pwm0/enable", "0", 0, 0 },
		{ "pwm0/enable", "1", 0, 4000 },
	};

	rig_start(RIG, "pwm-buzzer");
	EXPECT_EQ(NULL, rig_child(RIG, "input"));
	ASSERT_EQ(0, set_pwm(RIG, "export", "0"));
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		EXPECT_EQ(steps[i].error, set_pwm(RIG, steps[i].file, steps[i].value));
		EXPECT_EQ(steps[i].tone_hz, sim_get(RIG, "tone_hz"))
			TH_LOG("step %zu", i);
	}
	suspend_for(2);
	EXPECT_EQ(0, sim_get(RIG, "active_in_suspend"));
}

TEST_HARNESS_MAIN
