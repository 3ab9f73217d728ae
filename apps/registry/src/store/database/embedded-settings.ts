/** A national register's working set is a few megabytes. PostgreSQL's default of 128 MB would all be resident. */
export const SMALL_BUFFERS = ['-c', 'shared_buffers=16MB'];
