/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_PROPERTY_H
#define SEGLCD_LINUX_PROPERTY_H

#include <linux/device.h>

/* devicetree/fwnode.c has these, over libfdt. */
struct fwnode_handle;

struct fwnode_handle *dev_fwnode(const struct device *dev);
struct fwnode_handle *device_get_named_child_node(const struct device *dev, const char *name);
struct fwnode_handle *fwnode_next_child(const struct fwnode_handle *node,
					const struct fwnode_handle *child);
const char *fwnode_get_name(const struct fwnode_handle *node);
bool fwnode_property_present(const struct fwnode_handle *node, const char *name);
int fwnode_property_count_u8(const struct fwnode_handle *node, const char *name);
int fwnode_property_count_u32(const struct fwnode_handle *node, const char *name);
int fwnode_property_read_u32_array(const struct fwnode_handle *node, const char *name, u32 *values,
				   size_t count);
int fwnode_property_match_string(const struct fwnode_handle *node, const char *name,
				 const char *string);
int device_property_string_array_count(const struct device *dev, const char *name);
int device_property_read_string(const struct device *dev, const char *name, const char **string);

#define fwnode_for_each_available_child_node(node, ...) \
	for (__VA_ARGS__ = NULL; (__VA_ARGS__ = fwnode_next_child(node, __VA_ARGS__));)
#define fwnode_handle_put(node)			((void)(node))
#define fwnode_property_read_u32(node, name, value) \
	fwnode_property_read_u32_array(node, name, value, 1)
#define device_property_present(dev, name)	fwnode_property_present(dev_fwnode(dev), name)
#define device_property_count_u32(dev, name)	fwnode_property_count_u32(dev_fwnode(dev), name)
#define device_property_read_u32(dev, name, value) \
	fwnode_property_read_u32(dev_fwnode(dev), name, value)
#define device_property_read_u32_array(dev, ...) \
	fwnode_property_read_u32_array(dev_fwnode(dev), __VA_ARGS__)

#endif
