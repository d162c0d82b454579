/** What both the store and the patterns need to know about strings of bytes. */
package dev.lucenecpi.bytes;
