/* SPDX-License-Identifier: GPL-2.0-only */
/* Changing several files so that a full or read-only disk changes none. */
#ifndef SEGLCD_TRANSACTION_H
#define SEGLCD_TRANSACTION_H

#include "lib/util.h"

#define MAX_CHANGES	320

/* Starts zeroed except for @root, which is where the card is mounted. */
struct transaction {
	const char *root;
	struct change {
		char *path;
		/* NULL to delete it */
		char *bytes;
		size_t size;
		/* The file whose owner and permissions it gets */
		char *model;
		char *temporary;
	} list[MAX_CHANGES];
	int count;
};

/* What the file holds before any change, to be freed, or NULL if it does not exist */
char *transaction_read(const struct transaction *transaction, const char *path, size_t *size);
/* These note nothing if the file is like that already. Changes are made in the order given. */
void transaction_write(struct transaction *transaction, const char *path, const void *bytes,
		       size_t size);
void transaction_write_like(struct transaction *transaction, const char *path, const void *bytes,
			    size_t size, const char *model);
void transaction_delete(struct transaction *transaction, const char *path);
/* Copies @from with its permissions, if it exists, and tells whether it does. */
bool transaction_copy(struct transaction *transaction, const char *from, const char *to);
/* Says what is done, or with @dry_run only what would be. */
void transaction_apply(struct transaction *transaction, bool dry_run);

#endif
