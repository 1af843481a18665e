"""The record of grades: how each is made from stored results, and every change to one."""
