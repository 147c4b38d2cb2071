# SQLFluff reads the T-SQL that the store would send to SQL Server.
apt_install sqlfluff
