/** The sessions of KingstVIS. */
package lcdbits.capture.kingst;
