# For the test behind a pooler, which starts its own PgBouncer on loopback.
apt_install pgbouncer
