/* Made by lcdbits: ${command}
 *
 * Chain ${chain}; glass ${glass}.
 * Send bytes ${order} significant bit first.
${>bus/timing.h}
 */
#ifndef LCD_LCDBITS_H
#define LCD_LCDBITS_H

#include <stdint.h>
${#progmem}

#ifdef __AVR__
#include <avr/pgmspace.h>
/* With PROGMEM alone, avr-gcc 5 may merge an array with one in RAM that has the same bytes. */
#define LCD_ROM PROGMEM __attribute__((section(".progmem.data")))
#else
#define LCD_ROM
#endif
${/progmem}
${^progmem}

#define LCD_ROM
${/progmem}

#ifdef __GNUC__
#define LCD_UNUSED __attribute__((unused))
#else
#define LCD_UNUSED
#endif

#define LCD_INIT_BYTES ${init_bytes}
#define LCD_INIT_BITS ${init_bits}
#define LCD_INIT_TRANSFERS ${init_transfers}
#define LCD_FRAMES ${frames}
#define LCD_FRAME_BYTES ${frame_bytes}
#define LCD_FRAME_BITS ${frame_bits}
#define LCD_FRAME_TRANSFERS ${frame_transfers}
${#any_frames}

/* The number of each frame. */
${#frame_list}
#define LCD_FRAME_${macro} ${index}
${/frame_list}
${/any_frames}
${#icons}

/* The number of each icon, for lcd_set_icon. */
#define LCD_ICONS ${icon_count}
${#icon_list}
#define LCD_ICON_${macro} ${index}
${/icon_list}
${/icons}
${#planned}

/* A frame is several transfers, one after another. Each has a size in bytes, and a route. */
${#tags}
#define LCD_ROUTE_${tag} ${index}
${/tags}
static const ${size_type} lcd_frame_sizes[LCD_FRAME_TRANSFERS] LCD_ROM LCD_UNUSED = {
${frame_sizes}
};
static const uint8_t lcd_frame_routes[LCD_FRAME_TRANSFERS] LCD_ROM LCD_UNUSED = {
${frame_routes}
};
${/planned}
${#init}

/* Send this once, after power-up. */
static const uint8_t lcd_init_bytes[LCD_INIT_BYTES] LCD_ROM LCD_UNUSED = {
${init_data}
};
${#planned}
static const ${size_type} lcd_init_sizes[LCD_INIT_TRANSFERS] LCD_ROM LCD_UNUSED = {
${init_sizes}
};
static const uint8_t lcd_init_routes[LCD_INIT_TRANSFERS] LCD_ROM LCD_UNUSED = {
${init_routes}
};
${/planned}
${/init}
${#any_frames}

static const uint8_t lcd_frames[LCD_FRAMES][LCD_FRAME_BYTES] LCD_ROM LCD_UNUSED = {
${#frame_list}
  /* "${text}" */
  {${data}},
${/frame_list}
};
${/any_frames}
${#table}
${>table.h}
${/table}
${#driver}
${>driver.h}
${/driver}

#endif
