/** The state behind the interactive shell, with no terminal in it. */
package lcdbits.shell;
