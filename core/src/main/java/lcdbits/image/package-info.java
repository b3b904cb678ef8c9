/** Image files into pictures. Dark is lit, as on an LCD; transparent is unlit. */
package lcdbits.image;
