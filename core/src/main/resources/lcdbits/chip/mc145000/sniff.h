/* The chips show their register at each frame of the glass, so it counts when the bus rests. */
#define LCD_IS_OPEN 1
#define LCD_IN_TRANSFER 0

${>register.h}

${>latch.h}
