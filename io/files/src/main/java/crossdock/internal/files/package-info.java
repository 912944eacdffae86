/** Internal. The one reader of users' files, for the commands and the gateway alike. */
@NullMarked
package crossdock.internal.files;

import org.jspecify.annotations.NullMarked;
