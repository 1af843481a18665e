"""Programs at students' seats in a simulated lesson. No server ever runs one."""
