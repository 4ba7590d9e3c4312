// SPDX-License-Identifier: GPL-2.0-only
/* Each allocation in probe fails in turn. Needs the debug kernel's fault injection. */

#include "fixtures.h"

#define FAIL_NTH	"/proc/thread-self/fail-nth"

/* Returns false once a probe makes fewer than @nth allocations. */
static bool bind_failing(const struct rig *rig, int nth, bool *bound)
{
	int bind = must_open(rig_driver_file(rig, "bind"), O_WRONLY);
	int fail = must_open(FAIL_NTH, O_RDWR);
	const char *count = format("%d", nth);
	char left[16] = "";

	if (write(fail, count, strlen(count)) < 0)
		fatal("fail-nth: %m");
	*bound = write(bind, rig->device, strlen(rig->device)) > 0;
	if (pread(fail, left, sizeof(left) - 1, 0) < 0 || write(fail, "0", 1) < 0)
		fatal("fail-nth: %m");
	close(fail);
	close(bind);
	return left[0] == '0';
}

FIXTURE(probe) {
	struct rig rig;
};

FIXTURE_VARIANT(probe) {
	const char *node;
};

FIXTURE_VARIANT_ADD(probe, panel) { "pdc-6x1" };
FIXTURE_VARIANT_ADD(probe, supplies) { "switched" };
FIXTURE_VARIANT_ADD(probe, pwm) { "pwm-buzzer" };
FIXTURE_VARIANT_ADD(probe, bare_glass) { "glass-3x8" };
FIXTURE_VARIANT_ADD(probe, spi) { "spi-pdc-6x1" };
FIXTURE_VARIANT_ADD(probe, i2c) { "i2c-switched" };
FIXTURE_VARIANT_ADD(probe, ht16c2x) { "ht16c21" };

FIXTURE_SETUP(probe)
{
	ASSERT_EQ(0, write_text("/sys/kernel/debug/failslab/ignore-gfp-wait", "0"));
	ASSERT_EQ(0, write_text("/sys/kernel/debug/failslab/verbose", "0"));
	rig_prepare(RIG, variant->node);
}

FIXTURE_TEARDOWN(probe)
{
}

TEST_F_TIMEOUT(probe, fails_cleanly, LONG_TEST)
{
	int stride = (int)guest_parameter("stride"), refusals = 0;
	bool bound;

	for (int nth = 1; bind_failing(RIG, nth, &bound); nth += stride) {
		refusals += !bound;
		ASSERT_TRUE(rig_finish(RIG))
			TH_LOG("allocation %d", nth);
		ASSERT_EQ(NULL, first_match("/sys/class/seglcd/*"));
	}

	TH_LOG("%d probes failed", refusals);
	EXPECT_LT(20, refusals * stride);
	EXPECT_TRUE(bound);
	EXPECT_TRUE(exists("/dev/seglcd0"));
	EXPECT_TRUE(rig_finish(RIG));
}

TEST_HARNESS_MAIN
