/** Value Change Dumps. */
package lcdbits.capture.vcd;
