"""NYSE's binary order entry of 2013, UTPDirect 1.16."""
